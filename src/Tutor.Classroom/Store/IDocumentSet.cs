using System.Reflection;

namespace Tutor.Classroom.Store;

/// <summary>A <see cref="DocumentSet{T}"/>, whatever its record is.</summary>
public interface IDocumentSet
{
    string Name { get; }

    IReadOnlyList<string> KeyNames { get; }

    /// <summary>The keys that a stored document would have if it were written now.</summary>
    IReadOnlyDictionary<string, string> KeysOf(Document document);

    /// <summary>
    /// Every set that a static field or property holds, in this assembly and in those of Tutor's that it refers to.
    /// </summary>
    static IReadOnlyList<IDocumentSet> DeclaredBy(Assembly program)
    {
        var home = typeof(IDocumentSet).Assembly;
        return
        [
            .. program
                .GetReferencedAssemblies()
                .Where(name => name.Name?.StartsWith("Tutor.", StringComparison.Ordinal) == true)
                .Select(Assembly.Load)
                .Append(program)
                .Where(assembly => assembly.GetReferencedAssemblies().Any(name => name.FullName == home.FullName))
                .Append(home)
                .SelectMany(assembly => assembly.GetTypes())
                .Where(type => !type.ContainsGenericParameters && !type.Name.StartsWith('<'))
                .SelectMany(type => type.GetFields(BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic))
                .Where(field => field.FieldType.IsAssignableTo(typeof(IDocumentSet)))
                .Select(field => field.GetValue(null))
                .OfType<IDocumentSet>()
                .Distinct()
                .OrderBy(set => set.Name, StringComparer.Ordinal),
        ];
    }
}
