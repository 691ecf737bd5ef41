package app

import (
	"bytes"
	"encoding/json"
	"image"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

const example = "../assets/example.sortie"

func TestCommandLineNeedsNoDisplayAndIsQuiet(t *testing.T) {
	cmd := exec.Command(newDesktop(t).program, "solve", example)
	var complaints bytes.Buffer
	cmd.Env, cmd.Stderr = []string{"LANG=C"}, &complaints
	if out, err := cmd.Output(); err != nil || complaints.Len() > 0 || !bytes.Contains(out, []byte("Proven best")) {
		t.Errorf("%v\n%s%s", err, &complaints, out)
	}
}

func TestAWindowThatCannotOpenSaysWhy(t *testing.T) {
	d := newDesktop(t, "-extension", "GLX")
	for want, env := range map[string][]string{"no display": {"PATH="}, "no OpenGL": append(d.env, "PATH=")} {
		cmd := exec.Command(d.program)
		cmd.Env = env
		out, _ := cmd.CombinedOutput()
		text := string(out)
		explained := strings.HasPrefix(text, "sortie: ") && strings.Contains(text, want)
		if cmd.ProcessState.ExitCode() != 1 || !explained || strings.Count(text, "\n") != 3 {
			t.Errorf("want %q, got\n%s", want, text)
		}
	}
}

// TestRealWindow goes from the workbook to the exported file.
func TestRealWindow(t *testing.T) {
	d := newDesktop(t)
	const workbook = "../model/importer/testdata/forms/mission.xlsx"
	saved, exported := filepath.Join(d.home, "before.sortie"), filepath.Join(d.home, "plan.xlsx")
	d.start(workbook)
	d.window("Sortie$")
	const answers = 0xb3ceed // the head of a row of votes
	d.sees("the votes said back", answers, image.Rect(0, 100, 260, 400))
	d.keys("Return")
	d.window("^mission .* Sortie$")
	damGate := d.sees("the map", firstChoice, mapArea)
	d.point(damGate)
	d.run("xdotool", "mousedown", "1")
	d.point(damGate.Add(image.Pt(20, 20)))
	d.point(damGate.Add(image.Pt(60, 70)))
	d.sees("the target to follow", firstChoice, image.Rectangle{damGate.Add(image.Pt(30, 30)), mapArea.Max})
	d.run("xdotool", "mouseup", "1")
	d.window("unsaved")
	d.keys("ctrl+2")
	d.enter("40/0") // both sides, as there are fewer who voted
	d.keys("ctrl+s")
	d.enter(saved)
	d.window("^before [^(]* Sortie$")
	d.keys("ctrl+Return")
	d.window("unsaved") // the plan has arrived
	d.keys("ctrl+e", "Up", "space", "Return")
	d.enter(exported)
	d.waitForFile(exported)

	type answer struct{ Distance, Utility float64 }
	solve := func(path string) (a answer) {
		if err := json.Unmarshal([]byte(d.run(d.program, "solve", "--json", path)), &a); err != nil {
			t.Fatal(err)
		}
		return a
	}
	original, edited, got := solve(workbook), solve(saved), solve(exported)
	if got != edited || got.Utility < original.Utility+20 {
		t.Errorf("the workbook gives %v, the edited mission %v and the export %v", original, edited, got)
	}
	text, err := os.ReadFile(saved)
	if err != nil || !strings.Contains(string(text), "Dam gate") || strings.Contains(string(text), "46.599366") {
		t.Errorf("the target was not moved: %v\n%s", err, text)
	}
}

func TestWorkIsRecoveredAfterAKill(t *testing.T) {
	d := newDesktop(t)
	mission := filepath.Join(d.home, "flood.sortie")
	drafts := filepath.Join(d.home, "fyne", "*", "recovery", "*")
	d.run("cp", example, mission)
	program := d.start(mission)
	d.window("^flood ")
	d.keys("ctrl+t", "Tab")
	d.enter("12.345678, 45")
	d.waitForFile(filepath.Join(drafts, "origin.json"))
	if program.Process.Kill() != nil || program.Wait() == nil {
		t.Fatal("it was not killed")
	}

	program = d.start()
	d.window("^Sortie$")
	d.sees("the button that recovers", accent, image.Rect(560, 350, 700, 450))
	d.keys("Return")
	d.window("^flood .unsaved")
	d.keys("ctrl+s")
	d.window("^flood [^(]* Sortie$")
	d.keys("ctrl+q")
	err := program.Wait()
	left, _ := filepath.Glob(drafts)
	if text, _ := os.ReadFile(mission); err != nil || left != nil || !bytes.Contains(text, []byte("12.345678")) {
		t.Errorf("%v, with %v left and\n%s", err, left, text)
	}
}
