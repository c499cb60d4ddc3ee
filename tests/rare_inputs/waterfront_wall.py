"""Inputs that a random draw seldom combines."""

WAVES = dict(seismic="pseudo_dynamic", T=0.3, V_s=100, V_p=200)
PUBLISHED = dict(method="choudhury_ahmad")
OTHERWISE = dict(pore_water="free", wall_inertia=False)
CHANGES = [
    WAVES | dict(f_a=1.4, phi_f=38, c_u=300),
    WAVES | OTHERWISE | dict(V_s=1000, V_p=2000, c_u=300),
    WAVES | PUBLISHED | dict(k_v=0),
    WAVES | PUBLISHED | OTHERWISE,
    dict(phi_f=38, c_u=300, h_sea=0, z_w_f=2),
    dict(wave_force="ramsden", PGA=0.5, PGV=0.4, d_allow=50),
    dict(wave_force="fukui", K_f=0.12, C_b=7, PGA=0.2, PGV=0.4, k_h=0),
    PUBLISHED | dict(wave_force="given", P_t=200, y_t=4, show_k_y=True),
    dict(gamma_c=2, c_u=100),
    dict(show_h_t_fail=True),
]
