namespace CommandRunner;

internal static class OptionLookup
{
    /// <summary>The option with exactly this name, or else with this name in another case or padding.</summary>
    public static DropdownOption<T>? FindByName<T>(this DropdownOption<T>[] options, string name, bool exactly = false)
    {
        var index = Array.FindIndex(options, option => option.Name == name);
        if (index < 0 && !exactly)
        {
            var trimmed = name.Trim();
            index = Array.FindIndex(options, option => trimmed.Equals(option.Name, StringComparison.OrdinalIgnoreCase));
        }

        return index < 0 ? null : options[index];
    }

    public static DropdownOption<T>? FindByValue<T>(this DropdownOption<T>[] options, T value)
    {
        foreach (var option in options)
        {
            if (EqualityComparer<T>.Default.Equals(option.Value, value))
            {
                return option;
            }
        }

        return null;
    }
}
