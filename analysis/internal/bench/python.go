package main

import (
	"bytes"
	"context"
	_ "embed"
	"encoding/json"
	"fmt"
	"math"
	"os/exec"
)

//go:embed peers.py
var peersScript string

// An outcome is one library's time for a job, and its answer.
type outcome struct {
	library string
	seconds float64
	values  []float64
}

// A python is an interpreter that has a module that peers.py can time.
type python struct{ command, module string }

// findPython tries Debian's own interpreter too, since one earlier on the path
// does not see the system's packages.
func (b *bench) findPython(ctx context.Context, module string) (python, bool) {
	commands := []string{"python3", "/usr/bin/python3", "python"}
	if b.python != "" {
		commands = []string{b.python}
	}
	for _, command := range commands {
		if exec.CommandContext(ctx, command, "-c", "import "+module).Run() == nil {
			return python{command, module}, true
		}
	}
	b.say("Not measured: no Python has %[1]s. Install python3-%[1]s, or name a Python with -python.", module)
	return python{}, false
}

func (p python) run(ctx context.Context, job map[string]any) (outcome, error) {
	input, err := json.Marshal(job)
	if err != nil {
		return outcome{}, err
	}
	var complaints bytes.Buffer
	command := exec.CommandContext(ctx, p.command, "-c", peersScript, p.module)
	command.Stdin, command.Stderr = bytes.NewReader(input), &complaints
	output, err := command.Output()
	if err != nil {
		return outcome{}, fmt.Errorf("%s: %w: %s", p.command, err, &complaints)
	}
	var reply struct {
		Library string
		Seconds float64
		Values  []*float64 // JSON has no NaN
	}
	if err := json.Unmarshal(output, &reply); err != nil {
		return outcome{}, fmt.Errorf("%s: %w", p.command, err)
	}
	result := outcome{library: reply.Library, seconds: reply.Seconds}
	for _, value := range reply.Values {
		if value == nil {
			value = new(math.NaN())
		}
		result.values = append(result.values, *value)
	}
	return result, nil
}
