using Tutor.Classroom.People;
using Tutor.Formulas;

namespace Tutor.Classroom.Access;

/// <summary>What an actor asks to do.</summary>
public enum Right
{
    /// <summary>Read a course, a group or a sheet.</summary>
    See,

    /// <summary>Answer on a sheet, which only its owner may.</summary>
    Answer,

    /// <summary>Remark, mark, return and accept.</summary>
    Mark,

    /// <summary>Change lists, terms and settings, and read sign-in codes.</summary>
    Manage,

    /// <summary>Choose the staff, hand the course over, and archive it.</summary>
    Own,
}

/// <summary>A teacher's place in a course.</summary>
/// <param name="GroupIds">Null for the whole course.</param>
public sealed record Grant(Course Course, StaffRole Role, IReadOnlyList<string>? GroupIds)
{
    /// <param name="groupId">Null for the course as a whole, which one with chosen groups can only see.</param>
    public bool Allows(Right right, string? groupId = null)
    {
        var isWithin = GroupIds is null || (groupId is null ? right == Right.See : GroupIds.Contains(groupId));
        return isWithin
            && right switch
            {
                Right.See or Right.Mark => true,
                Right.Manage => Role != StaffRole.Marker,
                Right.Own => Role == StaffRole.Owner,
                _ => false,
            };
    }

    /// <summary>For a page that only those with this right may open.</summary>
    public Grant Require(Right right, string? groupId = null) =>
        Allows(right, groupId) ? this : throw new NotFoundException();

    internal static void RequireCurrent(Course course)
    {
        if (course.IsArchived)
        {
            throw new BadInputException(
                "Курс в архиве: его можно только читать.",
                "The course is archived, and can only be read."
            );
        }
    }

    /// <summary>For an act, which an archived course refuses too.</summary>
    internal Grant Use(Right right, string? groupId = null)
    {
        Require(right, groupId);
        if (right is not (Right.See or Right.Own))
        {
            RequireCurrent(Course);
        }

        return this;
    }
}
