using System.CommandLine;

namespace SignalLasso.Cli.Commands;

/// <summary>A subcommand of <c>slstudy</c>. Every class that implements it is found at start-up.</summary>
internal interface ICommand
{
    Command Build();
}
