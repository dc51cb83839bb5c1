package e2e

import (
	"flag"
	"fmt"
	"os"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"weft/app/language"
)

var soakTime = flag.Duration("soak", 30*time.Second, "how long BenchmarkSoak types for")

func milliseconds(d time.Duration) float64 { return d.Seconds() * 1000 }

func largestExample(lang *language.Language) language.Example {
	return slices.MaxFunc(lang.Examples(), func(a, b language.Example) int { return len(a.Text) - len(b.Text) })
}

// tails end each language's text in something whose last digit shows in the picture.
var tails = map[*language.Language]string{
	language.Infill:      "// @direction 1",
	language.Patternizer: "-- @sides 1",
	language.Draft:       "0->9999 : 1<0\n9999->9998 : 300<45+1",
}

// openForTyping opens a language's largest example, with the cursor on a number that shows in the picture.
func (d *desktop) openForTyping(lang *language.Language) (pid int) {
	example := largestExample(lang)
	weft := d.launch(example.Name, d.write(example.Name, example.Text+"\n"+tails[lang]+"0"))
	d.pause(example.Name)
	d.press("ctrl+End")
	d.settled()
	return weft.Process.Pid
}

// BenchmarkIdle reports what a window costs while nothing happens in it.
func BenchmarkIdle(b *testing.B) {
	for _, lang := range language.All() {
		b.Run(lang.ID, func(b *testing.B) {
			const watch = 10 * time.Second
			d := newDesktop(b)
			pid := d.openForTyping(lang)
			for b.Loop() {
				before := d.cpuTime(pid)
				time.Sleep(watch)
				b.ReportMetric(100*(d.cpuTime(pid)-before).Seconds()/watch.Seconds(), "%cpu")
			}
			b.ReportMetric(0, "ns/op")
			b.ReportMetric(d.megabytes(pid, "VmRSS"), "resident-MB")
			b.ReportMetric(d.megabytes(pid, "RssAnon"), "private-MB")
		})
	}
}

// BenchmarkSoak types into each language in turn, with the animation playing,
// and compares memory in the second and the last quarter of the time.
func BenchmarkSoak(b *testing.B) {
	d := newDesktop(b)
	var files []string
	for _, lang := range language.All() {
		example := largestExample(lang)
		files = append(files, d.write(example.Name, example.Text+"\n"+tails[lang]+"0"))
	}
	pid := d.launch(largestExample(language.Draft).Name, files...).Process.Pid
	var samples []float64
	for b.Loop() {
		for started := time.Now(); time.Since(started) < *soakTime || len(samples) < 4; {
			d.press("ctrl+Next", "ctrl+End")
			d.xdotool("key", "--delay", "80", "--repeat", "4",
				"alt+Up", "space", "s", "BackSpace", "BackSpace", "alt+Down")
			samples = append(samples, d.megabytes(pid, "VmRSS"))
		}
	}
	quarter := len(samples) / 4
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(slices.Max(samples[quarter:2*quarter]), "early-MB")
	b.ReportMetric(slices.Max(samples[3*quarter:]), "late-MB")
}

func (d *desktop) processFields(pid int, file string) []string {
	data, err := os.ReadFile(fmt.Sprintf("/proc/%d/%s", pid, file))
	d.must(err)
	return strings.Fields(string(data))
}

func (d *desktop) number(text string) float64 {
	value, err := strconv.ParseFloat(text, 64)
	d.must(err)
	return value
}

func (d *desktop) cpuTime(pid int) time.Duration {
	const user, system, tick = 13, 14, 10 * time.Millisecond
	fields := d.processFields(pid, "stat")
	return time.Duration(d.number(fields[user])+d.number(fields[system])) * tick
}

func (d *desktop) statusField(pid int, name string) float64 {
	fields := d.processFields(pid, "status")
	return d.number(fields[slices.Index(fields, name+":")+1])
}

func (d *desktop) megabytes(pid int, name string) float64 { return d.statusField(pid, name) / 1024 }
