using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

// A library built for netstandard2.0 looks for these in this assembly, and could otherwise call no init accessor.
#pragma warning disable RS0016 // They are the framework's types, and no API of ours.
[assembly: TypeForwardedTo(typeof(IsExternalInit))]
[assembly: TypeForwardedTo(typeof(RequiredMemberAttribute))]
[assembly: TypeForwardedTo(typeof(CompilerFeatureRequiredAttribute))]
[assembly: TypeForwardedTo(typeof(SetsRequiredMembersAttribute))]
