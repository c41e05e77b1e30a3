# The manual as a site. `tools/docs` builds it.
site_name: gainloop
site_dir: build/site
use_directory_urls: false # so that the pages also open straight from the disk
strict: true

validation:
  omitted_files: warn
  absolute_links: warn
  unrecognized_links: warn
  anchors: warn

theme:
  name: material
  font: false # a web font would come from another host
  features: [content.code.copy, navigation.footer, navigation.sections, navigation.tabs]
extra:
  generator: false
extra_css: [site.css]

markdown_extensions:
  - pymdownx.highlight
  - pymdownx.superfences
  - toc: { permalink: true }

hooks: [tools/docs_hooks.py]

plugins:
  - search
  - mkdocstrings:
      handlers:
        python:
          paths: [python]
          options:
            allow_inspection: false # reads the source, so it needs no compiled core
            docstring_style: numpy
            docstring_section_style: list
            filters: ["!^_"]
            members_order: source
            merge_init_into_class: true
            separate_signature: true
            show_bases: false
            show_root_full_path: false
            show_root_heading: true
            show_source: false

nav:
  - Start:
      - Overview: index.md
      - install.md
      - Tutorial: tutorial.md
      - examples/README.md
  - Tasks:
      - Identify:
          - autotune.md
          - experiment.md
          - files.md
          - gain.md
      - Control:
          - control.md
          - simulation.md
          - schedules.md
          - disturbances.md
          - integrators.md
          - time.md
          - learning.md
          - steering.md
      - Run:
          - equipment.md
          - faults.md
          - saving.md
          - threads.md
          - service.md
      - Connect:
          - links/modbus.md
          - links/opcua.md
          - links/mqtt.md
          - links/scpi.md
  - How it works:
      - how/fit.md
      - how/laws.md
      - how/adaptation.md
      - paper.md
  - Measurements:
      - trials.md
      - accuracy.md
      - speed.md
  - Reference:
      - reference/command-line.md
      - reference/findings.md
      - reference/formats.md
      - reference/time-stamps.md
      - reference/repairs.md
      - reference/loop.md
      - Python API:
          - api/logs.md
          - api/fitting.md
          - api/control.md
          - api/costs.md
          - api/simulation.md
          - api/equipment.md
          - api/package.md
          - api/theory.md
  - Maintaining:
      - architecture.md
      - development.md
