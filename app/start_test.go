package app

import (
	"fmt"
	"os"
	"os/exec"
	"regexp"
	"strconv"
	"strings"
	"testing"
	"time"
)

// BenchmarkStart is the time until the example's markers are on the screen.
func BenchmarkStart(b *testing.B) {
	d := newDesktop(b)
	for b.Loop() {
		program := d.start(example)
		d.sees("the example", firstChoice, mapArea)
		b.StopTimer()
		_ = program.Process.Kill()
		d.until("the window to go", func() bool {
			_, found := d.find(firstChoice, mapArea)
			return !found
		})
		b.StartTimer()
	}
}

func procFile(b *testing.B, program *exec.Cmd, name string) string {
	b.Helper()
	text, err := os.ReadFile(fmt.Sprintf("/proc/%d/%s", program.Process.Pid, name))
	if err != nil {
		b.Fatal(err)
	}
	return string(text)
}

func BenchmarkIdle(b *testing.B) {
	d := newDesktop(b)
	program := d.start(example)
	d.sees("the example", firstChoice, mapArea)
	hundredths := func() int {
		fields := strings.Fields(procFile(b, program, "stat"))
		user, _ := strconv.Atoi(fields[13])
		system, _ := strconv.Atoi(fields[14])
		return user + system
	}
	time.Sleep(3 * time.Second)
	before := hundredths()
	for b.Loop() {
		time.Sleep(time.Second)
	}
	b.ReportMetric(float64(hundredths()-before)/float64(b.N), "%cpu")
}

// BenchmarkMemory changes a vote, solves and saves, round after round.
func BenchmarkMemory(b *testing.B) {
	d := newDesktop(b)
	d.run("cp", example, d.home)
	program := d.start(d.home + "/example.sortie")
	d.window("^example ")
	d.keys("ctrl+2")
	save := func() {
		d.window("unsaved")
		d.keys("ctrl+s")
		d.window("^example [^(]* Sortie$")
	}
	for b.Loop() {
		for round := 1; round <= 200; round++ {
			d.enter(strconv.Itoa(10 + round))
			save()
			d.keys("Up", "ctrl+Return")
			save()
			if round == 20 || round%100 == 0 {
				resident := regexp.MustCompile(`VmRSS:\s*(\d+)`).FindStringSubmatch(procFile(b, program, "status"))
				kilobytes, _ := strconv.Atoi(resident[1])
				b.ReportMetric(float64(kilobytes)/1024, fmt.Sprintf("MB-after-%d", round))
			}
		}
	}
}
