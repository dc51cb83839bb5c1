package parallel

import (
	"context"
	"errors"
	"slices"
	"testing"
)

func TestEachItemIsDoneOnce(t *testing.T) {
	for _, count := range []int{0, 1, 1000} {
		done := make([]int, count)
		err := For(t.Context(), count, func() func(int) { return func(item int) { done[item]++ } })
		if err != nil || !slices.Equal(done, slices.Repeat([]int{1}, count)) {
			t.Errorf("of %d items: %v, %v", count, done, err)
		}
	}
}

func TestAnEndedContextStopsTheWork(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	err := For(ctx, 9, func() func(int) { return func(int) { t.Error("an item was done") } })
	if !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

func TestAPanicReachesTheCaller(t *testing.T) {
	defer func() {
		if fault := recover(); fault != "fault" {
			t.Errorf("recovered %v", fault)
		}
	}()
	_ = For(t.Context(), 9, func() func(int) { return func(int) { panic("fault") } })
}
