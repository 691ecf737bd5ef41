package app

import (
	"context"
	"fmt"
	"os"
	"os/signal"
	"path/filepath"

	"fyne.io/fyne/v2"
	fyneapp "fyne.io/fyne/v2/app"
	"github.com/BurntSushi/toml"
	"golang.org/x/term"

	"sortie/app/internal/cli"
	"sortie/app/internal/system"
	_ "sortie/app/internal/system/locale" // must start before Fyne
	"sortie/app/internal/ui/window"
)

// Main runs Sortie and returns its exit status. manifest is the text of FyneApp.toml.
func Main(manifest string, args []string) int {
	system.JoinConsole()
	var about struct {
		Details    struct{ ID, Name, Version string }
		Migrations map[string]bool
	}
	if _, err := toml.Decode(manifest, &about); err != nil {
		fmt.Fprintln(os.Stderr, "sortie: FyneApp.toml:", err)
		return cli.BadInput
	}
	d := about.Details
	if cli.OpensWindow(args) {
		metadata := fyne.AppMetadata{
			ID:         d.ID,
			Name:       d.Name,
			Version:    d.Version,
			Icon:       window.Icon,
			Migrations: about.Migrations,
		}
		return runWindow(metadata, args)
	}
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt)
	defer stop()
	context.AfterFunc(ctx, stop) // a second interrupt ends the program
	onTerminal := term.IsTerminal(int(os.Stderr.Fd()))
	console := cli.Console{Out: os.Stdout, Err: os.Stderr, Terminal: onTerminal, Version: d.Version}
	return cli.Run(ctx, console, args)
}

func runWindow(about fyne.AppMetadata, files []string) int {
	width, height, err := system.Screen()
	if err != nil {
		fmt.Fprintf(os.Stderr, "sortie: %v.\n", err)
		if !term.IsTerminal(int(os.Stderr.Fd())) {
			system.Alert("Sortie: " + err.Error() + ".")
		}
		return cli.BadInput
	}
	fyneapp.SetMetadata(about)
	a := fyneapp.NewWithID(about.ID)
	w := window.New(a, about.Version, fyne.Do)
	a.Lifecycle().SetOnStarted(func() {
		w.FitInto(width, height)
		w.Begin(filepath.Join(a.Storage().RootURI().Path(), "recovery"), files)
	})
	w.ShowAndRun()
	w.End()
	return cli.Done
}
