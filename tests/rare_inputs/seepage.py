LOADS = {"h_land", "d_scour"}
STRENGTHS = {"h_sea", "gamma_sat", "b"}
