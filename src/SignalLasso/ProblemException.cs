namespace SignalLasso;

/// <summary>A refusal: the data cannot be fitted as asked. The message gives the cause and the remedy.</summary>
public sealed class ProblemException(string message) : Exception(message);
