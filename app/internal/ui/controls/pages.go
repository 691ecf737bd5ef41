package controls

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"
)

// Pages are the views of one tab, with a row of buttons that turns to each.
type Pages struct {
	Bar, Stack *fyne.Container

	buttons []*widget.Button
	shown   int
	turned  func()
}

// NewPages makes an empty set of pages. turned is called whenever another page is shown.
func NewPages(turned func()) *Pages {
	return &Pages{Bar: container.NewHBox(), Stack: container.NewStack(), turned: turned}
}

// Add appends a page. The first is on show.
func (p *Pages) Add(name string, page fyne.CanvasObject) {
	index := len(p.buttons)
	p.buttons = append(p.buttons, widget.NewButton(name, func() { p.Turn(index) }))
	p.Bar.Add(p.buttons[index])
	p.Stack.Add(page)
	p.restyle()
}

// Shown is the index of the page on show.
func (p *Pages) Shown() int { return p.shown }

// Turn shows a page.
func (p *Pages) Turn(index int) {
	p.shown = index
	p.restyle()
	p.turned()
	p.Stack.Refresh()
}

func (p *Pages) restyle() {
	for i, button := range p.buttons {
		button.Importance = widget.LowImportance
		if i == p.shown {
			button.Importance = widget.HighImportance
		}
		button.Refresh()
		ShowIf(i == p.shown, p.Stack.Objects[i])
	}
}

// Rename changes the words on a page's button.
func (p *Pages) Rename(index int, name string) {
	p.buttons[index].SetText(name)
	p.Bar.Refresh()
}
