using System.Globalization;
using CommandRunner.CompilerServices;

namespace CommandRunner;

/// <summary>Reads members by name only: <c>Enum.Parse</c> would also take any number, and lists for a plain enum.</summary>
internal sealed class EnumForm<T>(bool isFlags, DropdownOption<T>[] members) : ValueForm<T>
    where T : struct, Enum
{
    internal override DropdownOption<T>[] Members => members;

    internal override bool CombinesMembers => isFlags;

    internal override string Describe(ArgumentSchema schema) =>
        $"{(isFlags ? "any" : "one")} of {Quoting.List(members.Select(member => member.Name))}";

    internal override bool Allows(T value, ArgumentSchema schema)
    {
        var bits = Bits(value);
        var covered = 0UL;
        foreach (var member in members)
        {
            var memberBits = Bits(member.Value);
            if (memberBits == bits)
            {
                return true;
            }

            covered |= (memberBits & bits) == memberBits ? memberBits : 0;
        }

        return isFlags && covered == bits;
    }

    internal override string? Format(T value)
    {
        if (members.FindByValue(value) is { } exact)
        {
            return exact.Name;
        }

        var parts = members.Where(member => Bits(member.Value) != 0 && value.HasFlag(member.Value)).ToArray();
        return isFlags && parts.Aggregate(0UL, (bits, part) => bits | Bits(part.Value)) == Bits(value)
            ? string.Join(", ", parts.Select(part => part.Name))
            : null;
    }

    internal override bool TryParse(string text, out T value)
    {
        value = default;
        var bits = 0UL;
        foreach (var name in isFlags ? text.Split(',').Select(part => part.Trim()).Where(part => part.Length > 0) : [text])
        {
            if (members.FindByName(name) is not { } member)
            {
                return false;
            }

            bits |= Bits(member.Value);
        }

        value = (T)Enum.ToObject(typeof(T), bits);
        return true;
    }

    /// <summary>Negative members have their upper bits set, which <c>Enum.ToObject</c> cuts off again.</summary>
    private static ulong Bits(T value) => Type.GetTypeCode(typeof(T)) switch
    {
        TypeCode.Int32 => unchecked((ulong)(int)(object)value),
        TypeCode.UInt64 => (ulong)(object)value,
        _ => unchecked((ulong)Convert.ToInt64(value, CultureInfo.InvariantCulture)),
    };
}
