package cli

import (
	"fmt"
	"strconv"

	"sortie/model"
)

// fleet is the flags about several vehicles.
type fleet struct {
	vehicles   int // 0 leaves the mission's own number
	heightStep *float64
}

func (l *fleet) declare(f *flags) {
	f.section("Several vehicles")
	f.value("vehicles K", "how many alike vehicles fly at the same time (default 1)", into(&l.vehicles, parseVehicles))
	f.value("height-step METRES", "how far each flies above the one before (default 0)", l.setHeightStep)
}

func parseVehicles(text string) (int, error) {
	if n, err := strconv.Atoi(text); err == nil && n >= 1 && n <= model.MaxVehicles {
		return n, nil
	}
	return 0, fmt.Errorf("it must be a whole number from 1 to %d", model.MaxVehicles)
}

func (l *fleet) setHeightStep(text string) error {
	metres, err := parseAmount(text)
	if err != nil {
		return err
	}
	l.heightStep = &metres
	_, err = model.New(model.Geographic).Apply(l.setHeights())
	return err
}

func (l *fleet) setHeights() model.Edit {
	if l.heightStep == nil {
		return model.Together("")
	}
	return model.SetHeightStep(*l.heightStep)
}
