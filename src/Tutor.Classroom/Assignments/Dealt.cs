using Tutor.Engine.Variants;

namespace Tutor.Classroom.Assignments;

/// <summary>A variant, with the row or the cipher that it came from. A drawn one has neither.</summary>
internal sealed record Dealt(Variant Variant, int? Number = null, Cipher? Cipher = null);
