using System.CommandLine;
using System.CommandLine.Parsing;
using VoleFit.Analyses;
using VoleFit.Requests;

namespace VoleFit.Cli;

/// <summary>An option's declaration, as System.CommandLine needs it to find the option.</summary>
internal sealed class Flag
{
    private readonly Option option;

    public Flag(Option option)
    {
        this.option = option;
        Symbol = NewSymbol($"{option}");
    }

    public CliOption Symbol { get; }

    /// <summary>Each time that the option was given, with its text. A switch may have none.</summary>
    public IEnumerable<OptionUse> UsesIn(ParseResult parsed)
    {
        if (parsed.GetResult(Symbol) is not { Implicit: false } given)
        {
            return [];
        }

        if (given.Tokens.Count == 0)
        {
            return [new OptionUse(option)];
        }

        return given.Tokens.Select(token => option.With(token.Value));
    }

    private CliOption NewSymbol(string name)
    {
        if (option.Kind == OptionKind.Switch)
        {
            return new Option<bool>(name);
        }

        bool isGivenOnce = option.IsTerminalOnly;
        CliOption symbol = isGivenOnce ? new Option<string>(name) : new Option<string[]>(name);
        symbol.Validators.Add(RefuseUnreadable);
        return symbol;
    }

    /// <summary>Asked while the line is parsed, so that all its faults are listed together.</summary>
    private void RefuseUnreadable(OptionResult given)
    {
        if (given.Tokens is [.., Token last] && OptionText.Read(option.Kind, last.Value) is null)
        {
            given.AddError(OptionText.Unreadable(option, last.Value).ToString());
        }
    }
}
