using CommandRunner.Reading;
using Microsoft.CodeAnalysis;

namespace CommandRunner.Generators.Parsing;

internal static class AttributeContexts
{
    /// <summary>A pasted declaration repeats its attribute. Only the first one counts, or two files would have one name.</summary>
    public static bool IsFirstApplication(this GeneratorAttributeSyntaxContext context)
    {
        var attribute = context.Attributes[0];
        return context.TargetSymbol.GetAttributes().FirstOrDefault(other => other.AttributeClass.IsSame(attribute.AttributeClass)) == attribute;
    }
}
