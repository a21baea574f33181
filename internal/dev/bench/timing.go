package main

import (
	"fmt"
	"log"
	"os/exec"
	"slices"
	"strings"
	"time"
)

func run(command ...string) string {
	cmd := exec.Command(command[0], command[1:]...)
	var complaints strings.Builder
	cmd.Stderr = &complaints
	out, err := cmd.Output()
	if err != nil {
		log.Panicf("%v: %v\n%s", command, err, complaints.String())
	}
	return string(out)
}

// medians times several works in turn, so that a machine that drifts slows them
// alike. The first round is not counted.
func medians(rounds int, works ...func(round int)) []time.Duration {
	taken := make([][]time.Duration, len(works))
	for round := range rounds + 1 {
		for i, work := range works {
			start := time.Now()
			work(round)
			taken[i] = append(taken[i], time.Since(start))
		}
	}
	middles := make([]time.Duration, len(works))
	for i, times := range taken {
		middles[i] = middle(times[1:])
	}
	return middles
}

func middle(times []time.Duration) time.Duration {
	return slices.Sorted(slices.Values(times))[len(times)/2]
}

func median(rounds int, work func(round int)) time.Duration { return medians(rounds, work)[0] }

// usage is what GNU time saw of one process.
type usage struct {
	seconds, cores, megabytes float64
}

func (b *bench) usageOf(command ...string) usage {
	report := b.path("usage")
	run(append([]string{"/usr/bin/time", "-o", report, "-f", "%e %U %S %M"}, command...)...)
	var u usage
	var user, system float64
	_, err := fmt.Sscan(run("cat", report), &u.seconds, &user, &system, &u.megabytes)
	check(err)
	u.cores, u.megabytes = (user+system)/max(u.seconds, 0.01), u.megabytes*1024/1e6
	return u
}
