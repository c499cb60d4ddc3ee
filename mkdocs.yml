site_name: seacalc
use_directory_urls: false
theme:
  name: readthedocs
  highlightjs: false
  navigation_depth: 2
plugins: []
hooks:
  - docs/tools/mkdocs_hook.py
exclude_docs: |
  tools/
not_in_nav: |
  reference/*
  errata/*
  verification/*
validation:
  omitted_files: warn
  unrecognized_links: warn
  anchors: warn
nav:
  - index.md
  - conventions.md
  - reference/index.md
  - Walls:
      - earth-pressure.md
      - waterfront-wall.md
      - bearing-capacity.md
      - tsunami-barrier.md
      - geosynthetic-walls.md
  - Earthquakes:
      - wall-weight.md
      - displacement.md
      - seismic-codes.md
  - Tsunamis:
      - waves.md
      - building-loads.md
  - In the office:
      - own-calcs.md
      - exploring.md
      - exports.md
      - case-files.md
      - command-line.md
  - Evidence:
      - verification.md
      - errata/index.md
      - speed.md
  - The project:
      - teaching.md
      - contributing.md
