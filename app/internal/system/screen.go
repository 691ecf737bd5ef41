package system

import (
	"errors"
	"io"
	"log"
	"runtime"

	"github.com/go-gl/glfw/v3.3/glfw"
)

const withoutWindow = "\nThe command line needs neither a display nor OpenGL: " +
	"“sortie solve MISSION --out plan.pdf” plans and exports, and “sortie help” says more"

var errNoDisplay = errors.New("the window cannot open, as there is no display.\n" +
	"Start Sortie from a desktop, or over “ssh -X”; under Wayland it needs XWayland." + withoutWindow)

func noOpenGL() error {
	advice := "Install the graphics driver, or Mesa's software renderer " +
		"(libgl1-mesa-dri on Debian) and set LIBGL_ALWAYS_SOFTWARE=1."
	if runtime.GOOS == "windows" {
		advice = "Install the graphics driver, or put the software renderer of Mesa3D " +
			"(its opengl32.dll, with the files that it needs) beside sortie.exe."
	}
	return errors.New("the window cannot open, as this computer offers no OpenGL 2. " +
		"Remote desktops and virtual machines often lack it.\n" + advice + withoutWindow)
}

// Screen gives the size of the main screen in pixels, or 0 if that is unknown. It first tries to
// open a hidden window, and explains a failure, which Fyne would answer with a stack trace. Call
// it on the main goroutine.
func Screen() (width, height int, err error) {
	defer log.SetOutput(log.Writer())
	log.SetOutput(io.Discard)
	err = errNoDisplay
	defer func() { _ = recover() }() // GLFW logs some failures, and panics at the next call
	if glfw.Init() != nil {
		return 0, 0, err
	}
	glfw.WindowHint(glfw.Visible, glfw.False)
	monitor := glfw.GetPrimaryMonitor()
	err = noOpenGL()
	glfw.WindowHint(glfw.ContextVersionMajor, 2)
	trial, fault := glfw.CreateWindow(16, 16, "", nil, nil)
	if fault != nil {
		return 0, 0, err
	}
	trial.Destroy()
	glfw.DefaultWindowHints()
	// macOS counts in points, and fits windows to the screen itself.
	if monitor != nil && runtime.GOOS != "darwin" {
		_, _, width, height = monitor.GetWorkarea()
	}
	return width, height, nil
}
