using System.Globalization;

namespace SignalLasso.Options;

/// <summary>A whole number within a range. <c>1e2</c> and <c>100.0</c> both read as 100.</summary>
public sealed class IntegerOption(string name, int defaultValue, int minimum, int maximum, string description)
    : Option<int>(name, defaultValue, description)
{
    /// <summary>The smallest value allowed.</summary>
    public int Minimum { get; } = minimum;

    /// <summary>The largest value allowed.</summary>
    public int Maximum { get; } = maximum;

    /// <inheritdoc/>
    public override string Expected => $"a whole number from {Format(Minimum)} to {Format(Maximum)}";

    /// <inheritdoc/>
    public override object Parse(string text) =>
        NumberText.TryParse(text, out var value) && double.IsInteger(value) && value >= Minimum && value <= Maximum
            ? (int)value
            : throw Refuse(text);

    /// <inheritdoc/>
    public override string Format(object value) => ((int)value).ToString(CultureInfo.InvariantCulture);
}
