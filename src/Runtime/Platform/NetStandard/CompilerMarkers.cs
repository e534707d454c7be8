using System.ComponentModel;

// Each command's record needs these, and the compiler finds them by name. They are public here, and not generated, because generators
// cannot see each other's output: a polyfill generator sees these and adds none, and a project's own copy takes precedence.
#pragma warning disable RS0016, IDE0161, CA1018

namespace System.Runtime.CompilerServices
{
    /// <summary>For the compiler: marks an <c>init</c> accessor.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static class IsExternalInit;

    /// <summary>For the compiler: marks a <c>required</c> member.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public sealed class RequiredMemberAttribute : Attribute;

    /// <summary>For the compiler: keeps older compilers away from a member.</summary>
    /// <param name="featureName">What they must support.</param>
    [EditorBrowsable(EditorBrowsableState.Never)]
    [AttributeUsage(AttributeTargets.All, AllowMultiple = true)]
    public sealed class CompilerFeatureRequiredAttribute(string featureName) : Attribute
    {
        /// <summary>What they must support.</summary>
        public string FeatureName => featureName;
    }
}

namespace System.Diagnostics.CodeAnalysis
{
    /// <summary>For the compiler: marks a constructor that sets every <c>required</c> member.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public sealed class SetsRequiredMembersAttribute : Attribute;
}
