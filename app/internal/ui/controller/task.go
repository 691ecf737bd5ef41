package controller

import (
	"context"
	"fmt"
	"runtime/debug"
	"slices"
)

// Task is work in the background.
type Task struct {
	// OnEnd, if set, runs once the task is over, however it ended.
	OnEnd func()

	label  string
	c      *Controller
	cancel context.CancelFunc
}

// Start runs work on another goroutine. The function that it returns is then run
// on the UI thread, unless the task was dropped. An error or a panic is
// reported under the label, which also shows while the task runs if shown is true.
func (c *Controller) Start(label string, shown bool, work func(context.Context, *Task) (func(), error)) *Task {
	ctx, cancel := context.WithCancel(context.Background())
	t := &Task{c: c, cancel: cancel}
	if shown {
		t.label = label
	}
	c.tasks = append(c.tasks, t)
	c.notify(Busy)
	go func() {
		finish, err := catchingPanic(func() (func(), error) { return work(ctx, t) })
		t.Post(func() {
			t.Drop()
			if finish != nil {
				finish()
			}
			if err != nil {
				c.OnError(label+" failed", err)
			}
			c.notify(Searched)
		})
	}()
	return t
}

func catchingPanic(work func() (func(), error)) (finish func(), err error) {
	defer func() {
		if cause := recover(); cause != nil {
			err = fmt.Errorf("this is a fault in Sortie, and your mission is intact: %v\n\n%s", cause, debug.Stack())
		}
	}()
	return work()
}

// Running reports whether the task has neither finished nor been dropped. It is false for nil.
func (t *Task) Running() bool { return t != nil && slices.Contains(t.c.tasks, t) }

// Post runs a function on the UI thread, unless the task is over by then. It is
// for the task's own goroutine.
func (t *Task) Post(f func()) {
	t.c.post(func() {
		if t.Running() {
			f()
		}
	})
}

// Stop asks the work to end early; its result still arrives.
func (t *Task) Stop() {
	if t != nil {
		t.cancel()
	}
}

// Drop ends the work and discards its result.
func (t *Task) Drop() {
	if t.Running() {
		t.cancel()
		t.c.tasks = slices.DeleteFunc(slices.Clone(t.c.tasks), func(other *Task) bool { return other == t })
		t.c.notify(Busy)
		if t.OnEnd != nil {
			t.OnEnd()
		}
	}
}

// Post runs a function on the UI thread. It is safe on any goroutine.
func (c *Controller) Post(f func()) { c.post(f) }

// Working is the label of the latest task that shows one, or "".
func (c *Controller) Working() string {
	for _, t := range slices.Backward(c.tasks) {
		if t.label != "" {
			return t.label
		}
	}
	return ""
}

// Idle reports whether no task is running.
func (c *Controller) Idle() bool { return len(c.tasks) == 0 }
