"""A short model-written lease without slips, and the variants of it with one change."""

from dupex_spacy import mine

LEASE = """\
1. Definitions. "Annual Base Rent" means the sum that is stated in the schedule to this lease. \
"Commencement Date" means the day on which the Landlord delivers the keys of the premises. \
"Change of Control" means a sale of more than half of the shares of the Tenant to another person.

2. Rent. The Tenant shall pay the Annual Base Rent to the Landlord in equal monthly parts. \
The Annual Base Rent is due from the Commencement Date, without any demand by the Landlord. \
The Landlord may raise the Annual Base Rent once in each year after the Commencement Date. \
The Tenant shall not set off any claim against the Annual Base Rent or any part of it.

3. Duties. Subject to the provisions of this lease, the Tenant shall:
(a) keep the premises (including the yard) clean and in good repair;
(b) insure the premises against fire from the Commencement Date;
(c) allow the Landlord to inspect the premises in the presence of the Tenant;
(d) report any defect that could reasonably be expected to cause damage;
(e) remove any waste that could reasonably be expected to attract vermin; and
(f) return the keys to the Landlord within ten (10) days after the end of the term.

4. Transfer. The Tenant shall notify the Landlord of any Change of Control in writing. \
After a Change of Control the Landlord may end this lease in accordance with its terms. \
The Tenant shall use reasonable efforts to avoid any act that could reasonably be expected to \
harm the building, and shall use reasonable efforts to keep the peace with the other tenants.
"""


def variants_with(old, new):
    assert old in LEASE
    head, _, tail = LEASE.rpartition(old)
    return mine([head + new + tail]).variants
