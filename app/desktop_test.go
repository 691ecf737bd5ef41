package app

import (
	"bufio"
	"bytes"
	"encoding/binary"
	"image"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strconv"
	"strings"
	"sync"
	"testing"
	"time"
)

// programFolder holds the program, which is built once for all tests.
var programFolder string

func TestMain(m *testing.M) {
	var err error
	if programFolder, err = os.MkdirTemp("", "sortie"); err != nil {
		panic(err)
	}
	defer func() { _ = os.RemoveAll(programFolder) }()
	m.Run()
}

var build = sync.OnceValues(func() ([]byte, error) {
	program := filepath.Join(programFolder, "sortie")
	return exec.Command("go", "build", "-tags", "migrated_fynedo", "-o", program, "..").CombinedOutput()
})

// desktop is the built program on a virtual screen.
type desktop struct {
	t             testing.TB
	program, home string
	env           []string
}

func newDesktop(t testing.TB, screenFlags ...string) *desktop {
	t.Helper()
	if runtime.GOOS != "linux" {
		t.Skip("it needs Xvfb")
	}
	if out, err := build(); err != nil {
		t.Fatalf("%v\n%s", err, out)
	}
	d := &desktop{t: t, program: filepath.Join(programFolder, "sortie"), home: t.TempDir(), env: os.Environ()}
	screenFlags = append(screenFlags,
		"-displayfd", "1", "-screen", "0", "1366x768x24", "-nolisten", "tcp", "-noreset", "-fbdir", d.home)
	screen := exec.Command("Xvfb", screenFlags...)
	out, err := screen.StdoutPipe()
	if err != nil {
		t.Fatal(err)
	}
	d.background(screen)
	number, err := bufio.NewReader(out).ReadString('\n')
	if err != nil {
		t.Fatal("Xvfb did not start: ", err)
	}
	d.env = append(d.env, "DISPLAY=:"+strings.TrimSpace(number),
		"HOME="+d.home, "XDG_CONFIG_HOME="+d.home, "XDG_CACHE_HOME="+d.home, "FYNE_SCALE=1")
	return d
}

func (d *desktop) background(cmd *exec.Cmd) {
	d.t.Helper()
	cmd.Env = d.env
	if err := cmd.Start(); err != nil {
		d.t.Fatalf("%s does not start; make test installs it", cmd.Path)
	}
	d.t.Cleanup(func() {
		_ = cmd.Process.Signal(os.Interrupt)
		timer := time.AfterFunc(5*time.Second, func() { _ = cmd.Process.Kill() })
		_ = cmd.Wait()
		timer.Stop()
	})
}

// start opens the window. It fails the test if Fyne reports a call from the wrong thread.
func (d *desktop) start(args ...string) *exec.Cmd {
	d.t.Helper()
	var log bytes.Buffer
	d.t.Cleanup(func() {
		if strings.Contains(log.String(), "thread") || strings.Contains(log.String(), "panic") {
			d.t.Errorf("the program complained:\n%s", &log)
		}
	})
	program := exec.Command(d.program, args...)
	program.Stderr = &log
	d.background(program)
	return program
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

// Input is queued in order, so a test waits only for what happens in the background.
func (d *desktop) keys(names ...string) { d.run("xdotool", append([]string{"key"}, names...)...) }

func (d *desktop) enter(text string) {
	d.run("xdotool", "type", text)
	d.keys("Return")
}

func (d *desktop) point(at image.Point) {
	d.run("xdotool", "mousemove", strconv.Itoa(at.X), strconv.Itoa(at.Y))
}

// until waits for a sign from another process.
func (d *desktop) until(what string, done func() bool) {
	d.t.Helper()
	poll := time.NewTicker(25 * time.Millisecond)
	deadline := time.Now().Add(2 * time.Minute)
	defer poll.Stop()
	for !done() {
		if now := <-poll.C; now.After(deadline) {
			d.t.Fatal("gave up waiting for ", what)
		}
	}
}

// window waits for a title, and gives that window the keyboard.
func (d *desktop) window(title string) {
	d.t.Helper()
	var id string
	d.until("a window called "+title, func() bool {
		search := exec.Command("xdotool", "search", "--onlyvisible", "--name", title)
		search.Env = d.env
		out, _ := search.Output()
		id = strings.TrimSpace(string(out))
		return id != ""
	})
	d.run("xdotool", "windowfocus", "--sync", id)
}

// Colours to look for, as 0xRRGGBB.
const (
	firstChoice = 0x96200f // the marker of the target that the experts want first
	accent      = 0x0b5cc4
)

// mapArea is inside the map of a window of the first size, and above its key.
var mapArea = image.Rect(260, 120, 980, 600)

// find gives a point just inside the first patch of a colour in a part of the screen.
func (d *desktop) find(colour uint32, within image.Rectangle) (image.Point, bool) {
	dump, err := os.ReadFile(filepath.Join(d.home, "Xvfb_screen0")) // in the XWD format
	if err != nil {
		d.t.Fatal(err)
	}
	stride := int(binary.BigEndian.Uint32(dump[48:]))
	pixels := dump[len(dump)-768*stride:]
	has := func(x, y int) bool {
		p := pixels[y*stride+4*x:]
		differs := func(got byte, shift int) bool {
			return max(got, byte(colour>>shift))-min(got, byte(colour>>shift)) > 2
		}
		return !differs(p[0], 0) && !differs(p[1], 8) && !differs(p[2], 16)
	}
	for y := within.Min.Y; y < within.Max.Y; y++ {
		for x := within.Min.X; x < within.Max.X; x++ {
			if has(x, y) && has(x+1, y+1) {
				return image.Pt(x+1, y+3), true
			}
		}
	}
	return image.Point{}, false
}

// sees waits for a colour.
func (d *desktop) sees(what string, colour uint32, within image.Rectangle) (at image.Point) {
	d.t.Helper()
	d.until(what, func() (found bool) {
		at, found = d.find(colour, within)
		return found
	})
	return at
}

func (d *desktop) waitForFile(pattern string) {
	d.t.Helper()
	d.until(pattern, func() bool {
		found, _ := filepath.Glob(pattern)
		return found != nil
	})
}
