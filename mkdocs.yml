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
  - retaining-wall.md
  - projects.md
  - conventions.md
  - reference/index.md
  - The ground:
      - global-slip.md
      - liquefaction.md
      - seepage.md
      - bearing-capacity.md
      - earth-pressure.md
  - Other walls:
      - mse-wall.md
      - waterfront-wall.md
      - tsunami-barrier.md
      - geosynthetic-walls.md
  - Earthquakes:
      - wall-weight.md
      - displacement.md
      - seismic-codes.md
  - The sea:
      - storm-waves.md
      - waves.md
      - building-loads.md
  - In the office:
      - dashboards.md
      - exploring.md
      - exports.md
      - case-files.md
      - command-line.md
      - own-calcs.md
  - Evidence:
      - verification.md
      - errata/index.md
      - speed.md
  - The project:
      - teaching.md
      - contributing.md
