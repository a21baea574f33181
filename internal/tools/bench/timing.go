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

// median times work several times, after once that is not counted.
func median(times int, work func(turn int)) time.Duration {
	var taken []time.Duration
	for turn := range times + 1 {
		start := time.Now()
		work(turn)
		taken = append(taken, time.Since(start))
	}
	slices.Sort(taken[1:])
	return taken[1+times/2]
}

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
