using Tutor.App.Web;
using Tutor.Classroom.People;

namespace Tutor.App.Pages.Students;

/// <summary>A page for a signed-in student. An override of <c>LoadAsync</c> calls the base first.</summary>
internal abstract class StudentPage : TutorPage
{
    public Student Student => HttpContext.Person<Student>();

    public Group Group { get; private set; } = null!;

    public Course Course { get; private set; } = null!;

    protected override async Task LoadAsync() => (Course, Group) = await Service<Courses>().GroupAsync(Student.GroupId);
}
