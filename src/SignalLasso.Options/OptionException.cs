namespace SignalLasso.Options;

/// <summary>An unknown option, a value out of range, or values that do not go together.</summary>
public sealed class OptionException(string optionName, string message) : Exception(message)
{
    /// <summary>The option at fault, so that a reader can point to its line.</summary>
    public string OptionName { get; } = optionName;
}
