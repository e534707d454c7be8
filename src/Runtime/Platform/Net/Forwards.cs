using System.Runtime.CompilerServices;

// A library built for netstandard2.0 names each init accessor by the marker type of that build, which is in this assembly.
#pragma warning disable RS0016 // It is the framework's type, and no API of ours.
[assembly: TypeForwardedTo(typeof(IsExternalInit))]
