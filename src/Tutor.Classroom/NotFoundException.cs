namespace Tutor.Classroom;

/// <summary>There is no such thing, or it is somebody else's. The two look alike on purpose.</summary>
public sealed class NotFoundException() : Exception("Not found.");
