package cli

import (
	"fmt"
	"strings"

	"github.com/alecthomas/kong"

	"gasnotice/internal/base/diag"
)

// helpTopic finds the command that the arguments name, and whether they ask for help.
func helpTopic(root *kong.Node, args []string) (topic *kong.Node, asked bool) {
	topic = root
	for i, arg := range args {
		asked = asked || arg == "--help" || arg == "-h" || arg == "/?" || (arg == "help" && i == 0)
		for _, child := range topic.Children {
			if child.Name == arg {
				topic = child
				break
			}
		}
	}
	return topic, asked
}

func commandLine(command *kong.Node) string {
	if command.Parent == nil {
		return command.Name
	}
	return commandLine(command.Parent) + " " + command.Name
}

func helpKey(command *kong.Node) string {
	return strings.TrimPrefix(commandLine(command), "gasnotice ")
}

// help is written here because kong's own speaks only English.
func help(command *kong.Node, lang diag.Lang) string {
	var out strings.Builder
	heading := func(ja, en string) { out.WriteString("\n" + diag.Text{JA: ja, EN: en}.In(lang) + "\n") }
	row := func(name string, text diag.Text) { fmt.Fprintf(&out, "  %-22s %s\n", name, text.In(lang)) }

	out.WriteString(helpTexts[helpKey(command)].In(lang) + "\n")
	heading("使い方:", "Usage:")
	out.WriteString("  " + commandLine(command))
	if len(command.Children) > 0 {
		out.WriteString(" COMMAND")
	}
	for _, argument := range command.Positional {
		out.WriteString(" " + argumentName(argument))
	}
	out.WriteString(diag.Text{JA: " [オプション]\n", EN: " [options]\n"}.In(lang))
	for _, argument := range command.Positional {
		out.WriteString("\n")
		row(argumentName(argument), helpFor(command, argumentName(argument)))
	}
	if len(command.Children) > 0 {
		heading("コマンド:", "Commands:")
		for _, leaf := range command.Leaves(true) {
			row(helpKey(leaf), helpTexts[helpKey(leaf)])
		}
	}
	heading("オプション:", "Options:")
	for node := command; node != nil; node = node.Parent {
		for _, flag := range node.Flags {
			row(strings.TrimSpace("--"+flag.Name+" "+flag.PlaceHolder), helpFor(command, "--"+flag.Name))
		}
	}
	row("--help", helpTexts["--help"])
	return out.String()
}

func argumentName(argument *kong.Value) string {
	name := strings.ToUpper(argument.Name)
	if argument.IsSlice() {
		name += "..."
	}
	if !argument.Required {
		return "[" + name + "]"
	}
	return name
}

// helpFor prefers a command's own words for a flag to those that commands share.
func helpFor(command *kong.Node, name string) diag.Text {
	if text, own := helpTexts[helpKey(command)+" "+name]; own {
		return text
	}
	return helpTexts[name]
}
