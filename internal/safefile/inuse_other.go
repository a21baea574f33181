//go:build !windows

package safefile

import (
	"errors"
	"syscall"
)

// inUse is rare here, but a Windows share reports an open file as busy.
func inUse(err error) bool { return errors.Is(err, syscall.EBUSY) || errors.Is(err, syscall.ETXTBSY) }
