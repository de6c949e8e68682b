using System.Diagnostics;

namespace SignalLasso.Cli.Tests;

internal sealed record ToolResult(int ExitCode, string Output, string Error);

/// <summary>Runs <c>slstudy</c>, or another program, as a real process.</summary>
internal static class Tool
{
    public static ToolResult Run(params string[] arguments) => Run(Describe(arguments));

    public static ProcessStartInfo Describe(params string[] arguments) =>
        DescribeProgram("dotnet", [Path.Combine(AppContext.BaseDirectory, "slstudy.dll"), .. arguments]);

    public static ProcessStartInfo DescribeProgram(string program, params string[] arguments) => new(program, arguments)
    {
        RedirectStandardOutput = true,
        RedirectStandardError = true,
        WorkingDirectory = Repository.Root,
    };

    public static ToolResult Run(ProcessStartInfo start)
    {
        using var process = Process.Start(start)!;
        var error = process.StandardError.ReadToEndAsync();
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return new ToolResult(process.ExitCode, output, error.Result);
    }
}
