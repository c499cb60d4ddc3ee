"""Seeded walls of every shape, in bare numbers, each with the outline and joints that it should have."""

import itertools


def _between(rng, low, high):
    return round(rng.uniform(low, high), 2)


def _named(rng, shape, H):
    slab, toe, heel = _between(rng, 0.4, 1.2), _between(rng, 0.2, 1.5), _between(rng, 0.3, 0.5 * H)
    root = _between(rng, 0.6, 1.2) if shape == "cantilever" else _between(rng, 0.5 * H, H)
    b, batter, top = toe + root + heel, _between(rng, 0, 0.4 * root), _between(rng, 0.3 * root, 1.6 * root)
    inputs = dict(H=H, b=b, t_base=slab, b_toe=toe)
    inputs |= dict(t_stem=root) if shape == "cantilever" else dict(b_heel=heel)
    if shape == "caisson":
        inputs, batter, top = inputs | dict(t_wall=0.6, t_cap=_between(rng, 0, 1)), 0, root
    else:
        inputs |= dict(b_batter=batter, b_top=top)
    corners = [(0, 0), (b, 0), (b, slab), (toe + root, slab), (toe + batter + top, H), (toe + batter, H)]
    joints = [(0, 0, b), *([(slab, toe, toe + root)] if shape == "cantilever" else [])]
    return inputs, [*corners, (toe, slab), (0, slab)], joints


def _blocks(rng, H):
    levels = [0, *sorted(rng.sample([round(H * at / 8, 2) for at in range(1, 8)], rng.randint(0, 3))), H]
    spans = [(0, _between(rng, 0.7 * H, 1.2 * H))]
    spans += [(_between(rng, -0.5, 1), _between(rng, 0.5 * H, 1.2 * H)) for _ in levels[2:]]
    rows = [(*span, *ends) for span, ends in zip(spans, itertools.pairwise(levels), strict=True)]
    corners = [(rear, y) for _, rear, *ends in rows for y in ends]
    corners += [(front, y) for front, _, *ends in rows[::-1] for y in ends[::-1]]
    joints = [(0, *spans[0])] + [
        (b[2], max(a[0], b[0]), min(a[1], b[1])) for a, b in itertools.pairwise(rows)
    ]
    blocks = [dict(d=top - foot, b=rear - front, x=front) for front, rear, foot, top in rows[::-1]]
    return dict(blocks=blocks), corners, joints


def _polygon(rng, H):
    def face(low, high):
        levels = [*sorted(_between(rng, 0.3, H - 0.3) for _ in range(rng.randint(0, 3))), H]
        return [(_between(rng, low, high), y) for y in levels]

    b = _between(rng, 0.7 * H, 1.2 * H)
    corners = [(0, 0), (b, 0), *face(0.5 * H, 1.3 * H), *face(-0.8, 1.5)[::-1]]
    start, way = rng.randrange(len(corners)), rng.choice([1, -1])
    typed = [*corners[start:], *corners[:start]][::way]
    return dict(points=[dict(x=x, y=y) for x, y in typed]), corners, [(0, 0, b)]


def random_wall(rng, shape, bases=("global", "en_da1", "en_da2", "en_da3", "aashto")):
    H = _between(rng, 5, 12)
    inputs, corners, joints = (
        _blocks(rng, H)
        if shape == "blocks"
        else _polygon(rng, H)
        if shape == "polygon"
        else _named(rng, shape, H)
    )

    def sometimes(low, high):
        return rng.choice([0, _between(rng, low, high), _between(rng, low, high)])

    profile = [
        dict(
            d=_between(rng, 0.5, 0.5 * H),
            phi=_between(rng, 32, 42),
            c=rng.choice([0, 0, _between(rng, 2, 25)]),
        )
        | dict(gamma_d=_between(rng, 16, 19), gamma_sat=_between(rng, 19, 22))
        | rng.choice([{}, dict(delta=_between(rng, -5, 20))])
        for _ in range(rng.randint(1, 4))
    ]
    profile[-1].pop("d")
    loads = [
        dict(F_h=sometimes(-20, 40), F_v=sometimes(-30, 150), x=_between(rng, 0, joints[0][2]))
        | dict(y=_between(rng, 0.5 * H, H + 1), kind=rng.choice(["variable", "permanent"]))
        for _ in range(rng.randint(0, 2))
    ]
    inputs |= dict(shape=shape, profile=profile, loads=loads or None, basis=rng.choice(bases))
    inputs |= {name: sometimes(0, H) for name in ("h_sea", "h_land", "h_low", "h_high")}
    inputs |= dict(h_t=_between(rng, 0.5, 3), D_f=sometimes(0, 2.5), phi_b=_between(rng, 25, 35))
    inputs |= dict(q=sometimes(0, 15), q_live=sometimes(5, 30), beta=sometimes(0, 6))
    inputs |= dict(k_h=_between(rng, 0.01, 0.1), k_v=sometimes(-0.06, 0.06), r_u=sometimes(0, 0.2))
    return inputs | dict(pore_water=rng.choice(["restrained", "free"])), corners, joints
