package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"runtime"
	"slices"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"linerpaths/report"
)

const (
	exitDone        = 0
	exitFailure     = 1
	exitUsage       = 2
	exitInterrupted = 130

	interruptedMessage = "Interrupted."
)

// run carries out one command line and returns its exit status.
func run(ctx context.Context, args []string, stdout, stderr io.Writer) int {
	root := newRootCommand()
	root.SetArgs(append([]string{}, args...)) // cobra reads os.Args in place of nil
	root.SetOut(stdout)
	root.SetErr(stderr)
	addCompletionCommand(root)
	// Cobra checks the command, the flags and the arguments before this hook.
	parsed := false
	root.PersistentPreRunE = func(cmd *cobra.Command, args []string) error {
		parsed = true
		return refuseEmptyValues(cmd, args)
	}

	command, err := root.ExecuteContextC(ctx)
	switch {
	case err == nil:
		return exitDone
	case ctx.Err() != nil:
		fmt.Fprintln(stderr, interruptedMessage)
		return exitInterrupted
	case !parsed || errors.As(err, new(usageError)):
		fmt.Fprintf(stderr, "%v\nRun '%s --help' for usage.\n", err, command.CommandPath())
		return exitUsage
	default:
		fmt.Fprintln(stderr, err)
		return exitFailure
	}
}

// A usageError is a fault in the command line rather than in an input.
type usageError struct{ error }

func usageErrorf(format string, args ...any) error {
	return usageError{fmt.Errorf(format, args...)}
}

// refuseEmptyValues catches a script's unset variable, which would otherwise
// mean the default: the example in place of the user's data, for instance.
func refuseEmptyValues(cmd *cobra.Command, args []string) (err error) {
	if slices.Contains(args, "") && cmd.Name() != cobra.ShellCompRequestCmd {
		return usageErrorf("an argument is empty: give it a value, or leave it out")
	}
	cmd.Flags().Visit(func(flag *pflag.Flag) {
		if flag.Value.String() == "" {
			err = usageErrorf("--%s is empty: give it a value, or leave it out", flag.Name)
		}
	})
	return err
}

func newRootCommand() *cobra.Command {
	root := &cobra.Command{
		Use:   "linerpaths",
		Short: "Turn a list of container shipping services into a research report",
		Long: `linerpaths turns a list of container shipping services into a research report:
a self-contained site with every analysis of LaRock, Xu and Eliassi-Rad (2022),
"A path-based approach to analyzing the global liner shipping network".`,
		Example: `  linerpaths build                  build ./config.yaml, or else the example
  linerpaths build services.xlsx    build a report from one spreadsheet
  linerpaths init my-study          start a project that rebuilds itself in CI`,
		Version:       versionLine(),
		SilenceErrors: true,
		SilenceUsage:  true,
	}
	root.SetVersionTemplate("{{.Version}}\n")
	root.AddCommand(
		newBuildCommand(),
		newCheckCommand(),
		newPathsCommand(),
		newExportCommand(),
		newInitCommand(),
		newVerifyCommand(),
		newVersionCommand(),
	)
	return root
}

// addCompletionCommand adds cobra's command, which keeps the writer that root has
// now. On its own it would answer an unknown shell with its help and status 0.
func addCompletionCommand(root *cobra.Command) {
	root.InitDefaultCompletionCmd()
	if completion, _, err := root.Find([]string{"completion"}); err == nil {
		completion.Example = "  source <(linerpaths completion bash)"
		completion.RunE = func(*cobra.Command, []string) error {
			return usageErrorf("name a shell: bash, zsh, fish or powershell")
		}
	}
}

func newVersionCommand() *cobra.Command {
	return &cobra.Command{
		Use:     "version",
		Short:   "Print the version",
		Example: "  linerpaths version",
		Args:    cobra.NoArgs,
		Run: func(cmd *cobra.Command, _ []string) {
			fmt.Fprintln(cmd.OutOrStdout(), versionLine())
		},
	}
}

func versionLine() string {
	return fmt.Sprintf("linerpaths %s (%s, %s/%s)", report.Version, runtime.Version(), runtime.GOOS, runtime.GOARCH)
}

// optionalArgument returns the argument at index, or "" where it was left out.
func optionalArgument(args []string, index int) string {
	if index < len(args) {
		return args[index]
	}
	return ""
}
