package votepanel

import (
	"fmt"
	"image"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"

	"sortie/app/internal/drawing/paint"
	"sortie/app/internal/ui/controller"
	"sortie/model"
	"sortie/model/consensus"
)

// desk is the Votes tab in a window, with targets named A, B, C and so on.
type desk struct {
	*Panel
	t    *testing.T
	keys int // pressed so far
}

func newDesk(t *testing.T, targets int, ballots ...model.Ballot) *desk {
	test.NewTempApp(t)
	c := controller.New(func(func()) {})
	var places []model.Place
	for i := range targets {
		places = append(places, model.Place{Name: string(rune('A' + i))})
	}
	if err := c.Do(model.Together("", model.AddPlaces(places...), model.PutBallots(ballots...))); err != nil {
		t.Fatal(err)
	}
	w := test.NewTempWindow(t, nil)
	d := &desk{Panel: New(c, w, nil, nil), t: t}
	w.SetContent(d.Content)
	w.Resize(fyne.NewSize(800, 600))
	d.FocusMatrix()
	return d
}

// press types into whatever has the keyboard. A tab and a new line stand for their keys.
func (d *desk) press(keys string) {
	for _, key := range keys {
		d.keys++
		focused := d.window.Canvas().Focused()
		if name, isKey := map[rune]fyne.KeyName{'\t': fyne.KeyTab, '\n': fyne.KeyReturn}[key]; isKey {
			focused.TypedKey(&fyne.KeyEvent{Name: name})
		} else {
			focused.TypedRune(key)
		}
	}
}

func (d *desk) tallyIs(want string) {
	d.t.Helper()
	m := d.c.Mission()
	if got := fmt.Sprint(m.TallyOf(d.t.Context(), m.Targets())); got != want {
		d.t.Errorf("the tally is %s, want %s (%s)", got, want, d.c.Notice())
	}
}

func ranking(expert string, order ...model.ID) model.Ballot {
	return model.RankingOf(expert, slices.Collect(slices.Chunk(order, 1)))
}

func TestThreeExpertsOnEightTargetsTakeAtMost70Keys(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	for range 10 {
		d := newDesk(t, 8)
		var wanted []model.Ballot
		for expert := range 3 {
			order := []model.ID{1, 2, 3, 4, 5, 6, 7, 8}
			rng.Shuffle(len(order), func(i, j int) { order[i], order[j] = order[j], order[i] })
			wanted = append(wanted, ranking(fmt.Sprint(expert), order...))
			d.press("+\n")
			if expert == 0 {
				d.press("f")
			}
			for x := d.Matrix; x.cursor != x.end() && d.keys <= 70; {
				asked := x.pairOf(x.cursor, 0)
				d.press(fmt.Sprint(d.c.Mission().BallotVotes(wanted[expert], asked.From, asked.To)))
			}
		}
		m := newDesk(t, 8, wanted...).c.Mission()
		d.tallyIs(fmt.Sprint(m.TallyOf(t.Context(), m.Targets())))
		if d.keys > 70 {
			t.Errorf("%d keys", d.keys)
		}
	}
}

func TestOneKeyOrClickSetsAPair(t *testing.T) {
	d := newDesk(t, 3)
	d.press("+Roads\n0=")
	x := d.Matrix
	at := x.CellBox(2, 1).Centre()
	x.Tapped(&fyne.PointEvent{Position: fyne.NewPos(float32(at.X), float32(at.Y))})
	d.tallyIs("[[0 0 0] [1 0 0] [0 1 0]]")
	d.press("f") // C before A follows, but Roads has no preference there
	d.tallyIs("[[0 0 0] [1 0 0] [0 1 0]]")
	d.c.Undo()
	if x.cursor != (cell{1, 2}) {
		t.Errorf("undoing leaves the cursor at %v", x.cursor)
	}
	d.press("10") // the second has no pair to set
	d.tallyIs("[[0 0 0] [1 0 1] [0 0 0]]")
}

func TestNothingFollowsFromACircle(t *testing.T) {
	d := newDesk(t, 4)
	d.press("+\n10\t1") // A, B, C, A
	d.press("f")
	d.tallyIs("[[0 1 0 0] [0 0 1 0] [1 0 0 0] [0 0 0 0]]")
}

func TestChangingTheTotalInventsNoVoters(t *testing.T) {
	for typed, want := range map[string]string{
		"4": "[[0 4] [0 0]]", "1": "[[0 1] [3 0]]", "2/1": "[[0 2] [1 0]]", "-": "[[0 0] [0 0]]", "5": "[[0 2] [2 0]]",
	} {
		d := newDesk(t, 2, ranking("a", 1, 2), ranking("b", 1, 2), ranking("c", 2, 1), ranking("d", 2, 1))
		d.press(typed + "\n")
		d.tallyIs(want)
		if refused := strings.Contains(d.c.Notice(), "more than the 4 who voted"); refused != (typed == "5") {
			t.Errorf("%s: %s", typed, d.c.Notice())
		}
	}
}

func TestATallyIsTypedAsInASpreadsheet(t *testing.T) {
	for _, keys := range []string{
		"3\t5\n4\n1\n",             // one triangle; the 5 says how many voted
		"3\t5\n4\t2\t1\t1\t4\t0\t", // all of it; the last number is one too many
	} {
		d := newDesk(t, 3)
		d.press(keys)
		d.tallyIs("[[0 3 4] [2 0 1] [1 4 0]]")
	}
}

func TestOneTriangleCanBePasted(t *testing.T) {
	d := newDesk(t, 3)
	d.Matrix.moveTo(cell{}, false)
	if err := d.Matrix.Paste("\t3\t4\n\t\t1\n\t\t\n"); err != nil {
		t.Fatal(err)
	}
	d.press("5\n")
	d.tallyIs("[[0 3 4] [2 0 1] [1 4 0]]")
}

func TestATypedRankingRanksOnlyWhatItNames(t *testing.T) {
	d := newDesk(t, 4)
	d.RankForNewExperts()
	d.press("Roads\nc, a\n")
	d.tallyIs("[[0 0 0 0] [0 0 0 0] [1 0 0 0] [0 0 0 0]]")
	m := d.c.Mission()
	for _, target := range m.Targets() {
		if hasNoVotes(consensus.Of(t.Context(), m), target) != strings.Contains("BD", target.Name) {
			t.Errorf("%s is wrongly pointed out, or not", target.Name)
		}
	}
}

// BenchmarkScrollStep paints the matrix of 1,000 targets and 20 experts at a new place each time.
func BenchmarkScrollStep(b *testing.B) {
	test.NewTempApp(b)
	rng := rand.New(rand.NewPCG(1, 1))
	edits := []model.Edit{model.AddPlaces(make([]model.Place, 1000)...)}
	for expert := range 20 {
		var groups [][]model.ID
		for _, i := range rng.Perm(1000) {
			groups = append(groups, []model.ID{model.ID(i + 1)})
		}
		edits = append(edits, model.PutBallots(model.RankingOf(fmt.Sprint(expert), groups)))
	}
	c := controller.New(func(func()) {})
	if err := c.Do(model.Together("", edits...)); err != nil {
		b.Fatal(err)
	}
	x := newMatrix(c, func() {})
	canvas := paint.On(image.NewRGBA(image.Rect(0, 0, 760, 520)), 1)
	x.Resize(fyne.NewSize(760, 520))
	x.show(c.Mission().Targets(), "")
	for step := 0; b.Loop(); step++ {
		x.moveTo(cell{step * 3 % 1000, step % 1000}, false)
		x.draw(canvas)
	}
}
