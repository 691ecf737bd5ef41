package app

import (
	"bufio"
	"bytes"
	"encoding/json"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
	"testing"
	"time"
)

// desktop is the built program on a virtual screen.
type desktop struct {
	t       *testing.T
	program string
	env     []string
}

func newDesktop(t *testing.T) *desktop {
	t.Helper()
	if runtime.GOOS != "linux" {
		t.Skip("it needs Xvfb")
	}
	d := &desktop{t: t, program: filepath.Join(t.TempDir(), "sortie"), env: os.Environ()}
	d.run("go", "build", "-tags", "migrated_fynedo", "-o", d.program, "..")
	screen := exec.Command("Xvfb", "-displayfd", "1", "-screen", "0", "1366x768x24", "-nolisten", "tcp")
	out, err := screen.StdoutPipe()
	if err != nil {
		t.Fatal(err)
	}
	d.background(screen)
	number, err := bufio.NewReader(out).ReadString('\n')
	if err != nil {
		t.Fatal("Xvfb did not start: ", err)
	}
	home := t.TempDir()
	d.env = append(d.env, "DISPLAY=:"+strings.TrimSpace(number), "HOME="+home, "XDG_CONFIG_HOME="+home, "XDG_CACHE_HOME="+home, "FYNE_SCALE=1")
	return d
}

func (d *desktop) background(cmd *exec.Cmd) {
	d.t.Helper()
	if cmd.Env = d.env; cmd.Start() != nil {
		d.t.Fatalf("%s does not start; make test installs it", cmd.Path)
	}
	d.t.Cleanup(func() {
		_ = cmd.Process.Signal(os.Interrupt)
		timer := time.AfterFunc(5*time.Second, func() { _ = cmd.Process.Kill() })
		_ = cmd.Wait()
		timer.Stop()
	})
}

func (d *desktop) run(name string, args ...string) string {
	d.t.Helper()
	var complaints bytes.Buffer
	cmd := exec.CommandContext(d.t.Context(), name, args...)
	cmd.Env, cmd.Stderr = d.env, &complaints
	out, err := cmd.Output()
	if err != nil {
		d.t.Fatalf("%s %v: %v\n%s", name, args, err, &complaints)
	}
	return strings.TrimSpace(string(out))
}

// until waits for a sign from another process.
func (d *desktop) until(what string, done func() bool) {
	d.t.Helper()
	poll, deadline := time.NewTicker(200*time.Millisecond), time.Now().Add(2*time.Minute)
	defer poll.Stop()
	for !done() {
		if now := <-poll.C; now.After(deadline) {
			d.t.Fatal("gave up waiting for ", what)
		}
	}
}

// window waits for a title, and gives that window the keyboard.
func (d *desktop) window(title string) (id string) {
	d.t.Helper()
	d.until("a window called "+title, func() bool {
		search := exec.Command("xdotool", "search", "--onlyvisible", "--name", title)
		search.Env = d.env
		out, _ := search.Output()
		id = strings.TrimSpace(string(out))
		return id != ""
	})
	d.run("xdotool", "windowfocus", "--sync", id)
	return id
}

func TestCommandLineNeedsNoDisplayAndIsQuiet(t *testing.T) {
	cmd := exec.Command(newDesktop(t).program, "solve", "../assets/example.sortie")
	var complaints bytes.Buffer
	cmd.Env, cmd.Stderr = []string{"LANG=C"}, &complaints
	if out, err := cmd.Output(); err != nil || complaints.Len() > 0 || !bytes.Contains(out, []byte("Proven best")) {
		t.Errorf("%v\n%s%s", err, &complaints, out)
	}
}

// TestRealWindow goes from the workbook to the exported file. Input is queued in
// order, so it waits only for what happens in the background.
func TestRealWindow(t *testing.T) {
	d := newDesktop(t)
	workbook, _ := filepath.Abs("../model/importer/testdata/forms/mission.xlsx")
	exported := filepath.Join(t.TempDir(), "plan.xlsx")
	var log bytes.Buffer
	t.Cleanup(func() {
		if strings.Contains(log.String(), "thread") || strings.Contains(log.String(), "panic") {
			t.Errorf("the program complained:\n%s", &log)
		}
	})
	program := exec.Command(d.program, workbook)
	program.Stderr = &log
	d.background(program)
	id := d.window("^mission .* Sortie$")

	// Going to a target puts it in the middle of the map.
	d.run("xdotool", "key", "ctrl+g", "type", "Dam gate\n")
	move := func(x, y string) { d.run("xdotool", "mousemove", "--sync", "--window", id, x, y) }
	move("618", "376")
	d.run("xdotool", "mousedown", "1")
	move("640", "400")
	move("670", "470")
	d.run("xdotool", "mouseup", "1")
	d.window("unsaved")
	d.run("xdotool", "key", "ctrl+2", "Home", "type", "40\n")
	saved := filepath.Join(t.TempDir(), "before.sortie")
	d.run("xdotool", "key", "ctrl+s", "type", saved+"\n")
	d.window("^before [^(]* Sortie$")
	d.run("xdotool", "key", "ctrl+Return")
	d.window("unsaved") // the plan has arrived
	d.run("xdotool", "key", "ctrl+e", "Return", "type", exported+"\n")
	d.until("the exported file", func() bool {
		_, err := os.Stat(exported)
		return err == nil
	})

	type answer struct{ Distance, Utility float64 }
	solve := func(path string) (a answer) {
		if err := json.Unmarshal([]byte(d.run(d.program, "solve", "--json", path)), &a); err != nil {
			t.Fatal(err)
		}
		return a
	}
	if original, edited, got := solve(workbook), solve(saved), solve(exported); got != edited || got.Utility < original.Utility+20 {
		t.Errorf("the workbook gives %v, the edited mission %v and the export %v", original, edited, got)
	}
	if text, err := os.ReadFile(saved); err != nil || !strings.Contains(string(text), "Dam gate") || strings.Contains(string(text), "46.599366") {
		t.Errorf("the target was not moved: %v\n%s", err, text)
	}
}
