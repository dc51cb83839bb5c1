package language

import (
	"archive/zip"
	"context"
	"io"
	"path"
	"strings"
	"time"

	"weft/engine/patternizer"
	"weft/engine/source"
)

func patternizerLuaExport() Export {
	export := patternizerExport("Lua for a level", ".lua", (*patternizer.Result).WriteLua)
	export.Notes = func(ctx context.Context, result Result) source.Diagnostics {
		return result.(PatternizerResult).LuaNotes(ctx)
	}
	return export
}

func patternizerZipExport() Export {
	return Export{
		Name:      "Pack for the game, as a ZIP",
		Extension: ".zip",
		View:      "pack",
		Write:     writePatternizerZip,
		Check:     func(result Result) error { return result.(PatternizerResult).CheckPack() },
		Notes: func(_ context.Context, result Result) source.Diagnostics {
			return result.(PatternizerResult).PackNotes()
		},
	}
}

func patternizerPackExport() Export {
	export := patternizerZipExport()
	export.Name = "Pack for the game"
	export.Extension = ""
	export.Folder = patternizerPackFiles
	return export
}

func patternizerPackFiles(ctx context.Context, result Result, options ExportOptions) ([]File, error) {
	pack, err := result.(PatternizerResult).Pack(ctx, options.Title)
	files := make([]File, len(pack))
	for i, file := range pack {
		files[i] = File(file)
	}
	return files, err
}

// writePatternizerZip puts the files in a folder, so that the archive can be unpacked straight into Packs.
func writePatternizerZip(ctx context.Context, w io.Writer, result Result, options ExportOptions) error {
	files, err := patternizerPackFiles(ctx, result, options)
	if err != nil {
		return err
	}
	folder := portableName(options.Title)
	archive := zip.NewWriter(w)
	for _, file := range files {
		header := &zip.FileHeader{Name: path.Join(folder, file.Path), Method: zip.Deflate, Modified: time.Now()}
		entry, err := archive.CreateHeader(header)
		if err != nil {
			return err
		}
		if _, err := entry.Write(file.Data); err != nil {
			return err
		}
	}
	return archive.Close()
}

// portableName returns a folder's name that every system takes as a single one.
func portableName(title string) string {
	allowed := func(char rune) rune {
		if char < ' ' || strings.ContainsRune(`/\:*?"<>|`, char) {
			return '-'
		}
		return char
	}
	name := strings.Trim(strings.Map(allowed, title), ". ")
	if name == "" {
		return "pack"
	}
	return name
}
