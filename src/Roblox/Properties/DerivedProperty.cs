using System.Numerics;

namespace CommandRunner.Roblox;

/// <summary>A property that scripts know, and that is worked out from others or does more than hold a value.</summary>
/// <param name="Read">Gives its value.</param>
/// <param name="Write">Checks and sets a value.</param>
internal sealed record DerivedProperty(Func<Instance, object?> Read, Action<Instance, object?> Write)
{
    public static DerivedProperty Of<T>(string name, PropertyType type, Func<Instance, T> read, Action<Instance, T> write) =>
        new(instance => read(instance), (instance, value) => write(instance, Accept<T>(instance, name, type, value)));

    public static DerivedProperty ReadOnly(string name, Func<Instance, object?> read) =>
        new(read, (instance, value) => throw PropertyInput.Refusal(instance, name, value, "it can only be read."));

    public static T Accept<T>(Instance instance, string name, PropertyType type, object? value)
    {
        var coerced = PropertyInput.Coerce(instance, name, type, value);
        var fault = coerced switch
        {
            float number when !float.IsFinite(number) => "it takes a finite number",
            Vector3 vector when !ValueRules.IsFinite(vector) => "it takes three finite numbers",
            CFrame frame => ValueRules.FaultInPlacement(frame),
            _ => null,
        };
        return fault is null ? (T)coerced! : throw PropertyInput.Refusal(instance, name, value, $"{fault}.");
    }
}
