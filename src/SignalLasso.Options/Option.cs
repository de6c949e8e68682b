namespace SignalLasso.Options;

/// <summary>
/// A setting, declared once. Validation, the JSON Schema, help texts and reference tables all follow from it.
/// Every value has one canonical text, and a list's text is its items joined by commas.
/// </summary>
public abstract class Option(string name, string description)
{
    /// <summary>The key in manifests and after <c>--set</c>.</summary>
    public string Name { get; } = name;

    /// <summary>What the setting does, in a sentence or two.</summary>
    public string Description { get; } = description;

    /// <summary>Who chose the default.</summary>
    public Origin Origin { get; init; } = Origin.Ours;

    /// <summary>The value used when none is given.</summary>
    public abstract object DefaultValue { get; }

    /// <summary>The values allowed, as a phrase such as "a whole number from 2 to 1000".</summary>
    public abstract string Expected { get; }

    /// <summary>Reads a value, the same way in every locale.</summary>
    /// <exception cref="OptionException">The text is not an allowed value.</exception>
    public abstract object Parse(string text);

    /// <summary>The canonical text of a value, which <see cref="Parse"/> reads back.</summary>
    public abstract string Format(object value);

    /// <summary>What stands for the value in hashes and cache keys.</summary>
    public virtual string Identify(object value) => Format(value);

    /// <summary>The error for a text that is not an allowed value.</summary>
    protected OptionException Refuse(string text, string hint = "") =>
        new(Name, $"'{Name}' must be {Expected}, not '{text}'.{hint}");
}

/// <summary>An option whose values are of type <typeparamref name="T"/>.</summary>
public abstract class Option<T>(string name, T defaultValue, string description) : Option(name, description)
    where T : notnull
{
    /// <inheritdoc/>
    public override object DefaultValue { get; } = defaultValue;
}
