version: "2"

linters:
  default: standard
  enable: [depguard, errorlint, gocritic, nolintlint, revive, unconvert, unparam]
  settings:
    depguard:
      rules:
        engine:
          files: ["**/engine/**"]
          deny:
            - {pkg: weft/app, desc: imports run app -> render -> engine}
            - {pkg: weft/render, desc: imports run app -> render -> engine}
            - {pkg: fyne.io, desc: engines know no window}
            - {pkg: github.com/fogleman/gg, desc: engines do not draw}
        render:
          files: ["**/render/**"]
          deny:
            - {pkg: weft/app, desc: imports run app -> render -> engine}
            - {pkg: fyne.io, desc: renderers know no window}
        commands:
          files: ["**/app/cli/**", "**/app/language/**", "**/app/document/**"]
          deny:
            - {pkg: fyne.io, desc: the commands build without a window}
            - {pkg: weft/app/ui, desc: the commands build without a window}
        workspace:
          files: ["**/app/internal/workspace/**"]
          deny:
            - {pkg: fyne.io, desc: the workspace knows no window}
            - {pkg: weft/app/ui, desc: the workspace knows no window}
        editor:
          files: ["**/app/editor/**"]
          allow: [$gostd, fyne.io, pgregory.net/rapid, golang.org/x/text, weft/app/editor, weft/app/raster, weft/engine/geom, weft/engine/source, weft/render/paint]
  exclusions:
    presets: [std-error-handling]

formatters:
  enable: [gofmt]

issues:
  max-issues-per-linter: 0
  max-same-issues: 0
