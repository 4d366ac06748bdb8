package cache

import (
	"slices"
	"strconv"
	"strings"
	"sync"
	"testing"
)

// use looks a word up as a caller would, and reports whether it was there.
func use(t *testing.T, c *Cache[int], n int) bool {
	word, want := strconv.Itoa(n), []int{n, -n}
	got := c.Get(word)
	if got == nil {
		c.Offer(word, want)
	} else if !slices.Equal(got, want) {
		t.Errorf("%s gave %v", word, got)
	}
	return got != nil
}

func warm(maxItems uint32) *Cache[int] {
	c := New[int](maxItems)
	for range warmUp {
		c.Offer("", nil)
	}
	return c
}

func TestAdmitsAWordThatRecurs(t *testing.T) {
	c := warm(100)
	if got := []bool{use(t, c, 7), use(t, c, 7), use(t, c, 7)}; !slices.Equal(got, []bool{false, false, true}) {
		t.Errorf("found it %v", got)
	}
	long := strings.Repeat("x", maxWordBytes+1)
	c.Offer(long, []int{1})
	c.Offer(long, []int{1})
	if c.Get(long) != nil || c.Get(long[1:]) != nil {
		t.Error("a word too long for a record was kept")
	}
}

func TestStaysBoundedAndThenStartsAfresh(t *testing.T) {
	c := warm(10)
	held := 0
	for n := range 100 {
		use(t, c, n)
		if use(t, c, n); use(t, c, n) {
			held++
		}
	}
	if held != 5 {
		t.Errorf("room for 10 items holds %d pairs", held)
	}
	for range patience + 2 {
		c.Offer("99", []int{99, -99})
		if c.Get("99") != nil {
			break
		}
	}
	if !use(t, c, 99) || c.Get("0") != nil {
		t.Error("the old words were not replaced")
	}
}

func TestManyGoroutines(t *testing.T) {
	c := New[int](3000)
	var group sync.WaitGroup
	for g := range 8 {
		group.Go(func() {
			for n := range 20000 {
				c.Prefetch([]string{strconv.Itoa(n % 2000), "absent"})
				use(t, c, (n*7+g)%2000)
			}
		})
	}
	group.Wait()
	if c.current.Load().itemCount.Load() != 3000 {
		t.Error("the cache did not fill")
	}
}
