site_name: symcore
theme: readthedocs
plugins:
  - search
  - mkdocstrings:
      handlers:
        python:
          options:
            heading_level: 3
            members_order: source
            show_root_full_path: false
            show_root_heading: true
            show_source: false
validation:
  anchors: warn
  omitted_files: warn
nav:
  - Getting started: index.md
  - Guides:
      - guide-codes.md
      - guide-cryptography.md
      - guide-counting.md
      - guide-teaching.md
  - Domains:
      - domains.md
      - extensions.md
      - multivariate.md
      - series.md
      - arrays.md
      - text.md
  - Algorithms:
      - algorithms.md
      - modular-method.md
      - factoring.md
      - fields.md
      - secret-sharing.md
      - dispatch.md
  - Extending:
      - writing-a-domain.md
      - writing-an-algorithm.md
      - writing-a-packed-form.md
  - Reference:
      - command-line.md
      - other-libraries.md
      - api.md
      - api-extending.md
      - formats.md
      - architecture.md
      - native.md
      - small-operations.md
      - performance.md
