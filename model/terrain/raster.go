package terrain

import (
	"math"
	"sync"
	"sync/atomic"

	"sortie/model/geo"
	"sortie/model/internal/projection"
)

var void = float32(math.NaN())

func isVoid(height float32) bool { return height != height }

// raster is one grid of heights, which is read in blocks of equal size.
type raster struct {
	*projection.Grid
	blockColumns, blockRows int
	// read returns a block's heights in metres, row by row. Blocks are also numbered row by row,
	// and rows beyond the raster's last may be left out. A block that is all voids may be nil.
	read func(block int) ([]float32, error)

	path         string
	cache        *cache
	blocks       []slot
	blocksAcross int
	reading      sync.Mutex // so that goroutines that want the same block read it once
	coarseness   float64    // metres between rows

	// The raster lies within these degrees of its centre.
	centre             geo.Point
	latReach, lonReach float64
}

// prepare derives the remaining fields from those that a file's reader has set.
func (r *raster) prepare(path string, c *cache) {
	r.path = path
	r.cache = c
	r.blocksAcross = (r.Columns + r.blockColumns - 1) / r.blockColumns
	r.blocks = make([]slot, r.blocksAcross*((r.Rows+r.blockRows-1)/r.blockRows))
	width, height := float64(r.Columns), float64(r.Rows)
	r.centre = r.Position(width/2, height/2)
	_, r.coarseness = r.PixelSize(r.centre.Lat)
	const steps, slack = 8, 1.02 // the slack covers an edge that bows out between steps
	for i := range steps + 1 {
		for j := range steps + 1 {
			p := r.Position(width*float64(i)/steps, height*float64(j)/steps)
			r.latReach = max(r.latReach, slack*math.Abs(p.Lat-r.centre.Lat))
			r.lonReach = max(r.lonReach, slack*degreesApart(p.Lon, r.centre.Lon))
		}
	}
}

func degreesApart(lon, other float64) float64 {
	apart := math.Abs(lon - other)
	if apart > 180 {
		return math.Abs(360 - apart)
	}
	return apart
}

// near is a cheap test that is true at least wherever the raster comes within some metres of p.
func (r *raster) near(p geo.Point, metres float64) bool {
	const shortestDegree = 110_000 // of latitude, in metres
	degrees := metres / shortestDegree
	if !(math.Abs(p.Lat-r.centre.Lat) <= r.latReach+degrees) {
		return false
	}
	parallel := max(1e-9, 1-(math.Abs(p.Lat)+degrees)/90) // never more than the latitude's cosine
	return (degreesApart(p.Lon, r.centre.Lon)-r.lonReach)*parallel <= degrees
}

// samples returns the heights from a cell of the raster to the end of its row in its block, which may lie
// beyond the raster. Of a blank block it returns one void.
func (r *raster) samples(column, row int) []float32 {
	across := int(uint32(column) / uint32(r.blockColumns)) // dividing is much faster in 32 bits
	down := int(uint32(row) / uint32(r.blockRows))
	index := down*r.blocksAcross + across
	heights := r.blocks[index].Load()
	if heights == nil {
		heights = r.load(index)
	}
	if heights == &blank {
		return blank
	}
	start := (row - down*r.blockRows) * r.blockColumns
	return (*heights)[start+column-across*r.blockColumns : start+r.blockColumns]
}

// blank stands for a block that is absent or has failed, which is not tried again.
var blank = []float32{void}

func (r *raster) load(index int) *[]float32 {
	r.reading.Lock()
	defer r.reading.Unlock()
	s := &r.blocks[index]
	if heights := s.Load(); heights != nil {
		return heights
	}
	heights, err := r.read(index)
	if err != nil {
		err = fileError(r.path, err)
		r.cache.fault.CompareAndSwap(nil, &err)
	}
	if err != nil || heights == nil {
		s.Store(&blank)
		return &blank
	}
	r.cache.keep(s, &heights)
	return &heights
}

// slot holds a block while it is in memory. Reading one takes no lock.
type slot = atomic.Pointer[[]float32]

// cachedSamples take 320 MB, and hold six whole SRTM tiles of one second.
const cachedSamples = 80_000_000

// cache empties the slots that were filled first, once all hold more samples than its limit.
type cache struct {
	limit int
	fault atomic.Pointer[error]

	mutex   sync.Mutex
	filled  []*slot
	samples int
}

func (c *cache) keep(s *slot, heights *[]float32) {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	c.samples += len(*heights)
	for c.samples > c.limit && len(c.filled) > 0 {
		c.samples -= len(*c.filled[0].Swap(nil))
		c.filled = c.filled[1:]
	}
	s.Store(heights)
	c.filled = append(c.filled, s)
}
