namespace SignalLasso.Options;

/// <summary>One of a fixed set of words.</summary>
public sealed class ChoiceOption(string name, string defaultValue, IReadOnlyList<string> choices, string description)
    : Option<string>(name, defaultValue, description)
{
    /// <summary>The words allowed.</summary>
    public IReadOnlyList<string> Choices { get; } = choices;

    /// <inheritdoc/>
    public override string Expected => "one of " + string.Join(", ", Choices);

    /// <inheritdoc/>
    public override object Parse(string text) =>
        Choices.Contains(text.Trim()) ? text.Trim() : throw Refuse(text, Spelling.Hint(text, Choices));

    /// <inheritdoc/>
    public override string Format(object value) => (string)value;
}
