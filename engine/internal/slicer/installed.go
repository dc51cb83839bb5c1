package slicer

import (
	"os"
	"path/filepath"
)

// flatpaks are the slicers' application ids. A Flatpak keeps its settings in a folder of its own.
var flatpaks = []string{"com.orcaslicer.OrcaSlicer", "io.github.softfever.OrcaSlicer", "com.bambulab.BambuStudio"}

// dataFolders returns where a slicer may keep its presets: around the file, as a
// portable copy does, or in the user's settings.
func dataFolders(file string) []string {
	var folders, settings []string
	if absolute, err := filepath.Abs(file); err == nil {
		file = absolute
	}
	for folder := filepath.Dir(file); folder != filepath.Dir(folder); folder = filepath.Dir(folder) {
		if name := filepath.Base(folder); name == "user" || name == "system" {
			folders = append(folders, filepath.Dir(folder))
		}
	}
	if folder, err := os.UserConfigDir(); err == nil {
		settings = append(settings, folder)
	}
	if home, err := os.UserHomeDir(); err == nil {
		for _, id := range flatpaks {
			settings = append(settings, filepath.Join(home, ".var", "app", id, "config"))
		}
	}
	for _, program := range []string{"OrcaSlicer", "BambuStudio"} {
		for _, folder := range settings {
			folders = append(folders, filepath.Join(folder, program))
		}
	}
	return folders
}

// processFolders returns the folders that may hold process presets, which is never nil.
// They lie a few levels down, as in system/VENDOR/process and user/ACCOUNT/process/base.
func processFolders(file string) []string {
	const depth = 4
	all := []string{}
	for _, data := range dataFolders(file) {
		level := []string{filepath.Join(data, "user"), filepath.Join(data, "system")}
		for range depth {
			all = append(all, level...)
			level = foldersBelow(level)
		}
	}
	return all
}

// foldersBelow returns the next level of folders, without the many of filaments and printers.
func foldersBelow(level []string) []string {
	var below []string
	for _, folder := range level {
		entries, _ := os.ReadDir(folder) // most of these slicers are not installed
		for _, entry := range entries {
			if name := entry.Name(); entry.IsDir() && name != "filament" && name != "machine" {
				below = append(below, filepath.Join(folder, name))
			}
		}
	}
	return below
}
