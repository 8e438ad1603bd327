using Tutor.Engine.Content;

namespace Tutor.Classroom.Work;

/// <summary>The tasks and tables that can be issued now. Ask for each request, and do not keep the answer.</summary>
public sealed class CurrentContent(IContentFiles shipped)
{
    private readonly ContentLibrary library = new(shipped);

    public IContentFiles Shipped => shipped;

    public Task<ContentLibrary> GetAsync() => Task.FromResult(library);
}
