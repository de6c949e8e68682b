using System.CommandLine;
using SignalLasso;
using SignalLasso.Cli;
using SignalLasso.Cli.Commands;
using SignalLasso.Options;
using SignalLasso.Study;

var root = new RootCommand("Simulation studies of estimators for coefficients that are 0 or 1.");
var commands = typeof(ICommand).Assembly.GetTypes()
    .Where(type => type.IsClass && type.IsAssignableTo(typeof(ICommand)))
    .Select(type => ((ICommand)Activator.CreateInstance(type)!).Build());
foreach (var command in commands.OrderBy(command => command.Name, StringComparer.Ordinal))
{
    root.Add(command);
}

var parsed = root.Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null });
try
{
    var status = parsed.Invoke(new InvocationConfiguration { EnableDefaultExceptionHandler = false, ProcessTerminationTimeout = null });
    return parsed.Errors.Count > 0 && status != ExitCode.Success ? ExitCode.BadInput : status;
}
catch (Exception error) when (error is InputException or OptionException or ProblemException or IOException or UnauthorizedAccessException)
{
    Console.Error.WriteLine($"error: {error.Message}");
    return ExitCode.BadInput;
}
