package backdrop

import (
	"context"
	"image"
	"sync"

	"sortie/model/geotiff"
)

// view is a part of a picture, and how many of its pixels may be drawn as one.
type view struct {
	area   image.Rectangle
	shrink float64
}

func (v view) serves(wanted view) bool { return v.shrink == wanted.shrink && wanted.area.In(v.area) }

// detail keeps the part of a large TIFF that the window last showed.
type detail struct {
	source *geotiff.Picture

	mutex  sync.Mutex
	patch  geotiff.Patch      // read last; it has no image before the first
	asked  view               // what is being read, or else was read or failed last
	cancel context.CancelFunc // of that reading
	fault  error              // of that reading
}

// soon returns the patch at hand. Unless a patch for the view is there or on its way, it starts to read one,
// with a margin to pan in, and calls arrived on another goroutine when that has ended.
func (d *detail) soon(wanted view, arrived func()) (geotiff.Patch, error) {
	d.mutex.Lock()
	defer d.mutex.Unlock()
	if !d.asked.serves(wanted) {
		if d.cancel != nil {
			d.cancel()
		}
		margin := max(wanted.area.Dx(), wanted.area.Dy()) / 5
		var ctx context.Context
		ctx, d.cancel = context.WithCancel(context.Background())
		d.asked = view{wanted.area.Inset(-margin), wanted.shrink}
		go d.read(ctx, d.asked, arrived)
	}
	return d.patch, d.fault
}

func (d *detail) read(ctx context.Context, v view, arrived func()) {
	patch, err := d.source.Read(ctx, v.area, v.shrink)
	d.mutex.Lock()
	current := ctx.Err() == nil
	if current {
		d.patch, d.fault = patch, err
	}
	d.mutex.Unlock()
	if current {
		arrived()
	}
}
